format: 1
label: "4.38.5.1"
order: 4
weight: 38
max_entry: 5
representative: [[-5,-3,-2,0], [-3,5,0,-2], [-2,0,5,3], [0,-2,3,-5]]
primitive: true
components: ["4.38.5.1"]
transpose: "4.38.5.1"
cardinality: "18432"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [3,4,-1,-2], columns: [-3,-4,1,2]}, {rows: [2,-1,-4,3], columns: [-2,1,4,-3]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-2,0], [-3,5,0,-2], [-2,0,5,3], [0,-2,3,-5]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "4"
  saut_generators: [[4,-3,2,-1]]
  cardinality: "96"
- representative: [[-3,-5,-2,0], [-5,3,0,-2], [-2,0,3,5], [0,-2,5,-3]]
  witness: {rows: [1,-2,4,3], columns: [2,1,3,-4]}
  saut_order: "4"
  saut_generators: [[4,-3,2,-1]]
  cardinality: "96"
- representative: [[-2,-5,-3,0], [-5,2,0,-3], [-3,0,2,5], [0,-3,5,-2]]
  witness: {rows: [1,-3,-4,2], columns: [3,1,2,4]}
  saut_order: "4"
  saut_generators: [[4,-3,2,-1]]
  cardinality: "96"
antisymmetric_subclasses:
- representative: [[0,-5,-3,-2], [5,0,-2,3], [3,2,0,-5], [2,-3,5,0]]
  witness: {rows: [1,4,-3,2], columns: [-4,1,2,3]}
  saut_order: "8"
  saut_generators: [[3,4,-1,-2], [2,-1,-4,3]]
  cardinality: "48"
- representative: [[0,-5,-3,-2], [5,0,2,-3], [3,-2,0,5], [2,3,-5,0]]
  witness: {rows: [1,-4,3,-2], columns: [4,1,2,3]}
  saut_order: "8"
  saut_generators: [[3,-4,-1,2], [2,-1,4,-3]]
  cardinality: "48"
