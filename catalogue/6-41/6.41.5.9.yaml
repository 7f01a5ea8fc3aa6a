format: 1
label: "6.41.5.9"
order: 6
weight: 41
max_entry: 5
representative: [[-5,-2,-2,-2,-2,0], [-2,-2,0,2,5,-2], [-2,0,2,5,-2,2], [-2,2,5,-2,0,-2], [-2,5,-2,0,2,2], [0,-2,2,-2,2,5]]
primitive: true
components: ["6.41.5.9"]
transpose: "6.41.5.9"
cardinality: "44236800"
automorphism_group:
  order: "48"
  id: "48.30"
  structure: "A4 : C4"
  generators: [{rows: [2,-1,5,6,-3,-4], columns: [-5,-4,6,2,1,-3]}, {rows: [1,3,4,5,2,-6], columns: [1,5,2,3,4,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-2,-2,-2,-2,0], [-2,-2,0,2,5,-2], [-2,0,2,5,-2,2], [-2,2,5,-2,0,-2], [-2,5,-2,0,2,2], [0,-2,2,-2,2,5]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,4,5,2,3,6]]
  cardinality: "11520"
- representative: [[-5,-2,-2,-2,-2,0], [-2,0,-2,2,5,-2], [-2,-2,5,0,2,2], [-2,2,0,5,-2,2], [-2,5,2,-2,0,-2], [0,-2,2,2,-2,-5]]
  witness: {rows: [1,2,5,3,4,-6], columns: [1,3,2,4,5,6]}
  saut_order: "8"
  saut_generators: [[6,2,-4,-3,5,1], [-1,-2,-3,-4,-5,-6], [1,5,4,3,2,6]]
  cardinality: "5760"
- representative: [[0,-5,-2,-2,-2,-2], [-5,0,-2,-2,2,2], [-2,-2,0,5,-2,2], [-2,-2,5,0,2,-2], [-2,2,-2,2,0,-5], [-2,2,2,-2,-5,0]]
  witness: {rows: [1,-6,2,4,-3,-5], columns: [6,1,3,5,2,4]}
  saut_order: "24"
  saut_generators: [[3,-4,5,-6,1,2], [2,1,4,3,-5,-6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "1920"
antisymmetric_subclasses: []
