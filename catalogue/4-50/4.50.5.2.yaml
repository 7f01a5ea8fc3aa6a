format: 1
label: "4.50.5.2"
order: 4
weight: 50
max_entry: 5
representative: [[-5,-4,-3,0], [-5,4,3,0], [0,-3,4,-5], [0,-3,4,5]]
primitive: true
components: ["4.50.5.2"]
transpose: "4.50.5.1"
cardinality: "9216"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [3,-4,-1,2], columns: [4,-3,2,-1]}, {rows: [2,1,-3,-4], columns: [1,-2,-3,-4]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
