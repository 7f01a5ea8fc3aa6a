format: 1
label: "4.33.5.2"
order: 4
weight: 33
max_entry: 5
representative: [[-5,-2,-2,0], [-2,2,3,-4], [-2,3,2,4], [0,-4,4,1]]
primitive: true
components: ["4.33.5.2"]
transpose: "4.33.5.2"
cardinality: "36864"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,3,2,-4], columns: [1,3,2,-4]}, {rows: [-1,-2,-3,-4], columns: [-1,-2,-3,-4]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-5,-2,-2,0], [-2,2,3,-4], [-2,3,2,4], [0,-4,4,1]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "4"
  saut_generators: [[1,3,2,-4], [-1,-2,-3,-4]]
  cardinality: "96"
- representative: [[-5,-2,-2,0], [-2,3,2,-4], [-2,2,3,4], [0,-4,4,-1]]
  witness: {rows: [1,2,3,-4], columns: [1,3,2,4]}
  saut_order: "4"
  saut_generators: [[1,3,2,-4], [-1,-2,-3,-4]]
  cardinality: "96"
- representative: [[-3,-4,-2,-2], [-4,1,0,4], [-2,0,5,-2], [-2,4,-2,-3]]
  witness: {rows: [2,4,-1,3], columns: [-3,4,1,-2]}
  saut_order: "4"
  saut_generators: [[4,-2,3,1], [-1,-2,-3,-4]]
  cardinality: "96"
- representative: [[-2,-4,-3,-2], [-4,-1,4,0], [-3,4,-2,-2], [-2,0,-2,5]]
  witness: {rows: [2,-4,3,-1], columns: [-2,4,-3,1]}
  saut_order: "4"
  saut_generators: [[3,-2,1,4], [-1,-2,-3,-4]]
  cardinality: "96"
antisymmetric_subclasses: []
