format: 1
label: "4.48.4.1"
order: 4
weight: 48
max_entry: 4
representative: [[-4,-4,-4,0], [-4,0,4,-4], [-4,4,0,4], [0,-4,4,4]]
primitive: true
components: ["4.48.4.1"]
transpose: "4.48.4.1"
cardinality: "3072"
automorphism_group:
  order: "48"
  id: "48.29"
  structure: "GL(2,3)"
  generators: [{rows: [2,1,3,-4], columns: [1,4,-3,2]}, {rows: [-1,2,4,3], columns: [-3,-2,-1,4]}, {rows: [1,3,2,-4], columns: [1,3,2,-4]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-4,-4,-4,0], [-4,0,4,-4], [-4,4,0,4], [0,-4,4,4]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4], [1,3,2,-4]]
  cardinality: "96"
- representative: [[-4,-4,-4,0], [-4,4,0,-4], [-4,0,4,4], [0,-4,4,-4]]
  witness: {rows: [1,2,3,-4], columns: [1,3,2,4]}
  saut_order: "8"
  saut_generators: [[4,2,-3,1], [1,3,2,-4]]
  cardinality: "48"
antisymmetric_subclasses:
- representative: [[0,-4,-4,-4], [4,0,-4,4], [4,4,0,-4], [4,-4,4,0]]
  witness: {rows: [1,2,-4,-3], columns: [-4,2,1,3]}
  saut_order: "24"
  saut_generators: [[2,-1,-4,3], [1,3,4,2]]
  cardinality: "16"
