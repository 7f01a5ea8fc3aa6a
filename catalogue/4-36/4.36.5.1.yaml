format: 1
label: "4.36.5.1"
order: 4
weight: 36
max_entry: 5
representative: [[-5,-3,-1,-1], [-3,3,3,3], [-1,3,-5,1], [-1,3,1,-5]]
primitive: true
components: ["4.36.5.1"]
transpose: "4.36.5.1"
cardinality: "12288"
automorphism_group:
  order: "12"
  id: "12.4"
  structure: "D12"
  generators: [{rows: [3,-2,1,-4], columns: [3,-2,1,-4]}, {rows: [1,2,4,3], columns: [1,2,4,3]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-1,-1], [-3,3,3,3], [-1,3,-5,1], [-1,3,1,-5]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "12"
  saut_generators: [[3,-2,1,-4], [1,2,4,3]]
  cardinality: "32"
- representative: [[-5,-3,-1,-1], [-3,3,3,3], [-1,3,1,-5], [-1,3,-5,1]]
  witness: {rows: [1,2,3,4], columns: [1,2,4,3]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4], [1,2,4,3]]
  cardinality: "96"
- representative: [[-3,-3,-3,-3], [-3,-1,-1,5], [-3,-1,5,-1], [-3,5,-1,-1]]
  witness: {rows: [-2,1,-3,-4], columns: [2,4,3,-1]}
  saut_order: "4"
  saut_generators: [[1,4,3,2], [-1,-2,-3,-4]]
  cardinality: "96"
- representative: [[-3,-3,-3,-3], [-3,5,-1,-1], [-3,-1,5,-1], [-3,-1,-1,5]]
  witness: {rows: [-2,1,-3,-4], columns: [2,-1,3,4]}
  saut_order: "12"
  saut_generators: [[1,3,2,4], [-1,-2,-3,-4], [1,2,4,3]]
  cardinality: "32"
antisymmetric_subclasses: []
