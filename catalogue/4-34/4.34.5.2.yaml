format: 1
label: "4.34.5.2"
order: 4
weight: 34
max_entry: 5
representative: [[-5,-3,0,0], [-3,5,0,0], [0,0,-5,-3], [0,0,-3,5]]
primitive: false
components: ["2.34.5.1", "2.34.5.1"]
transpose: "4.34.5.2"
cardinality: "4608"
automorphism_group:
  order: "32"
  id: "32.11"
  structure: "(C4 x C4) : C2"
  generators: [{rows: [2,-1,3,4], columns: [-2,1,3,4]}, {rows: [3,4,1,2], columns: [3,4,1,2]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,0,0], [-3,5,0,0], [0,0,-5,-3], [0,0,-3,5]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "8"
  saut_generators: [[-1,-2,3,4], [3,4,1,2]]
  cardinality: "48"
- representative: [[-5,-3,0,0], [-3,5,0,0], [0,0,-3,-5], [0,0,-5,3]]
  witness: {rows: [1,2,3,-4], columns: [1,2,4,3]}
  saut_order: "4"
  saut_generators: [[-1,-2,3,4], [1,2,-3,-4]]
  cardinality: "96"
- representative: [[-3,-5,0,0], [-5,3,0,0], [0,0,-3,-5], [0,0,-5,3]]
  witness: {rows: [1,-2,3,-4], columns: [2,1,4,3]}
  saut_order: "8"
  saut_generators: [[-1,-2,3,4], [3,4,1,2]]
  cardinality: "48"
- representative: [[0,-5,-3,0], [-5,0,0,-3], [-3,0,0,5], [0,-3,5,0]]
  witness: {rows: [3,1,2,4], columns: [1,3,4,2]}
  saut_order: "8"
  saut_generators: [[3,-4,1,-2], [2,1,4,3]]
  cardinality: "48"
antisymmetric_subclasses:
- representative: [[0,-5,-3,0], [5,0,0,-3], [3,0,0,5], [0,3,-5,0]]
  witness: {rows: [3,1,2,-4], columns: [-1,3,4,2]}
  saut_order: "8"
  saut_generators: [[3,-4,-1,2], [2,-1,4,-3]]
  cardinality: "48"
