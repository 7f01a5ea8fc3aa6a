format: 1
label: "6.36.4.5"
order: 6
weight: 36
max_entry: 4
representative: [[-4,-4,-2,0,0,0], [-3,3,0,-3,-3,0], [-3,3,0,3,3,0], [-1,-1,4,-1,1,-4], [-1,-1,4,1,-1,4], [0,0,0,-4,4,2]]
primitive: true
components: ["6.36.4.5"]
transpose: "6.36.4.2"
cardinality: "66355200"
automorphism_group:
  order: "32"
  id: "32.27"
  structure: "(C2 x C2 x C2 x C2) : C2"
  generators: [{rows: [6,2,-3,4,-5,1], columns: [4,-5,-6,1,-2,-3]}, {rows: [1,-3,-2,4,5,6], columns: [2,1,3,4,5,6]}, {rows: [-1,-3,-2,-5,-4,6], columns: [-1,-2,-3,4,5,6]}]
transpose_witness: {rows: [3,6,-1,-2,4,-5], columns: [-5,-4,1,-6,-3,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
