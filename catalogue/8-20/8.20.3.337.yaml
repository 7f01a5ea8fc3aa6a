format: 1
label: "8.20.3.337"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,3,0,0,2,-1,-1], [-2,3,-1,0,2,0,-1,-1], [-1,0,1,-1,2,0,2,3], [-1,0,1,3,0,-2,2,-1], [-1,2,0,1,-3,1,0,2], [0,-1,-2,2,1,3,1,0], [0,-1,0,2,1,-1,-3,2]]
primitive: true
components: ["8.20.3.337"]
transpose: "8.20.3.338"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [5,7,8,6,-1,-4,-2,-3], columns: [-4,-7,6,1,8,-3,2,-5]}, {rows: [3,6,-1,-7,-8,-2,4,5], columns: [-2,1,-5,7,3,8,-4,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
