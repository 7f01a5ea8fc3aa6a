format: 1
label: "6.36.4.2"
order: 6
weight: 36
max_entry: 4
representative: [[-4,-4,-2,0,0,0], [-4,4,0,-2,0,0], [-1,-1,4,0,-3,-3], [-1,-1,4,0,3,3], [-1,1,0,4,-3,3], [-1,1,0,4,3,-3]]
primitive: true
components: ["6.36.4.2"]
transpose: "6.36.4.5"
cardinality: "66355200"
automorphism_group:
  order: "32"
  id: "32.27"
  structure: "(C2 x C2 x C2 x C2) : C2"
  generators: [{rows: [2,1,5,6,3,4], columns: [1,-2,4,3,5,-6]}, {rows: [1,2,4,3,5,6], columns: [1,2,3,4,-6,-5]}, {rows: [-1,2,-3,-4,5,6], columns: [-2,-1,-3,4,-6,-5]}]
transpose_witness: {rows: [3,5,6,-1,-2,4], columns: [-4,-3,1,-6,5,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
