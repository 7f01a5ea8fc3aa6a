format: 1
label: "6.36.4.7"
order: 6
weight: 36
max_entry: 4
representative: [[-4,-4,-1,-1,-1,-1], [-3,1,0,1,3,4], [-3,3,3,0,0,-3], [-1,1,-1,4,-4,1], [-1,3,-4,-3,-1,0], [0,0,-3,3,3,-3]]
primitive: true
components: ["6.36.4.7"]
transpose: "6.36.4.8"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.3"
  structure: "D8"
  generators: [{rows: [-1,5,3,4,2,-6], columns: [-2,-1,-6,-5,-4,-3]}, {rows: [4,-2,-6,1,5,-3], columns: [5,-4,3,-2,1,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
