format: 1
label: "6.20.3.1"
order: 6
weight: 20
max_entry: 3
representative: [[-3,-3,-1,-1,0,0], [-3,3,-1,1,0,0], [-1,0,3,0,-3,-1], [-1,0,3,0,3,1], [0,-1,0,3,-1,3], [0,-1,0,3,1,-3]]
primitive: true
components: ["6.20.3.1"]
transpose: "6.20.3.2"
cardinality: "44236800"
automorphism_group:
  order: "48"
  id: "48.30"
  structure: "A4 : C4"
  generators: [{rows: [3,4,-1,-2,-6,5], columns: [-3,5,1,6,-2,-4]}, {rows: [1,-2,5,6,4,3], columns: [2,1,4,3,-6,5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
