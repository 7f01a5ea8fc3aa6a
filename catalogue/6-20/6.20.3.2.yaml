format: 1
label: "6.20.3.2"
order: 6
weight: 20
max_entry: 3
representative: [[-3,-3,-1,-1,0,0], [-3,3,0,0,-1,-1], [-1,-1,3,3,0,0], [-1,1,0,0,3,3], [0,0,-3,3,-1,1], [0,0,-1,1,3,-3]]
primitive: true
components: ["6.20.3.2"]
transpose: "6.20.3.1"
cardinality: "44236800"
automorphism_group:
  order: "48"
  id: "48.30"
  structure: "A4 : C4"
  generators: [{rows: [3,5,-1,6,2,4], columns: [-4,-3,1,2,5,-6]}, {rows: [2,1,4,3,6,-5], columns: [1,-2,6,5,3,4]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
