format: 1
label: "8.24.3.853"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-1,-1,3,0,2,2,-1], [-2,0,3,1,-1,-2,1,2], [-2,2,1,1,1,0,-3,-2], [-1,-1,2,-2,2,3,0,1], [-1,2,-2,0,3,-1,1,2], [-1,3,0,-2,-2,1,2,-1], [0,-1,1,-1,2,-2,2,-3]]
primitive: true
components: ["8.24.3.853"]
transpose: "8.24.3.849"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [3,5,-1,-6,-2,4,8,-7], columns: [-3,-8,1,6,-7,-4,5,2]}, {rows: [2,-1,-5,-7,3,-8,4,6], columns: [-4,-7,-6,1,8,3,2,-5]}]
transpose_witness: {rows: [2,7,-4,-5,-1,6,-8,-3], columns: [-7,-6,1,-4,5,2,8,-3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
