format: 1
label: "8.24.3.838"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-2,2,3,-1,0,1,-1], [-2,2,1,0,-1,3,-2,1], [-2,3,1,-1,0,-2,2,-1], [-1,-1,0,-1,2,2,3,2], [-1,0,1,1,3,-2,-2,2], [-1,1,-3,2,2,1,0,-2], [0,-1,2,-2,2,1,-1,-3]]
primitive: true
components: ["8.24.3.838"]
transpose: "8.24.3.837"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [5,-6,4,-3,-1,2,-8,7], columns: [-7,-6,-8,-5,4,2,1,3]}, {rows: [2,-1,-8,7,6,-5,-4,3], columns: [-4,-3,2,1,-7,8,5,-6]}]
transpose_witness: {rows: [2,-1,7,-6,3,-4,-8,-5], columns: [-4,-3,2,1,-7,8,5,-6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
