format: 1
label: "4.50.7.2"
order: 4
weight: 50
max_entry: 7
representative: [[-7,-1,0,0], [-1,7,0,0], [0,0,-5,-5], [0,0,-5,5]]
primitive: false
components: ["2.50.5.1", "2.50.7.1"]
transpose: "4.50.7.2"
cardinality: "4608"
automorphism_group:
  order: "32"
  id: "32.25"
  structure: "C4 x D8"
  generators: [{rows: [2,-1,3,4], columns: [-2,1,3,4]}, {rows: [1,2,4,3], columns: [1,2,3,-4]}, {rows: [1,2,-3,4], columns: [1,2,-4,-3]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-7,-1,0,0], [-1,7,0,0], [0,0,-5,-5], [0,0,-5,5]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "4"
  saut_generators: [[-1,-2,3,4], [1,2,-3,-4]]
  cardinality: "96"
- representative: [[-5,-5,0,0], [-5,5,0,0], [0,0,-1,-7], [0,0,-7,1]]
  witness: {rows: [3,4,1,-2], columns: [3,4,2,1]}
  saut_order: "4"
  saut_generators: [[1,2,-3,-4], [-1,-2,3,4]]
  cardinality: "96"
antisymmetric_subclasses: []
