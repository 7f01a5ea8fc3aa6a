format: 1
label: "4.50.5.1"
order: 4
weight: 50
max_entry: 5
representative: [[-5,-5,0,0], [-4,4,-3,-3], [-3,3,4,4], [0,0,-5,5]]
primitive: true
components: ["4.50.5.1"]
transpose: "4.50.5.2"
cardinality: "9216"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [4,3,-2,1], columns: [-4,3,1,-2]}, {rows: [-1,2,3,4], columns: [-2,-1,3,4]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
