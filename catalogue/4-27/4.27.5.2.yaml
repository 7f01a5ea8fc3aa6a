format: 1
label: "4.27.5.2"
order: 4
weight: 27
max_entry: 5
representative: [[-5,-1,-1,0], [-1,1,4,-3], [-1,4,1,3], [0,-3,3,3]]
primitive: true
components: ["4.27.5.2"]
transpose: "4.27.5.2"
cardinality: "36864"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,3,2,-4], columns: [1,3,2,-4]}, {rows: [-1,-2,-3,-4], columns: [-1,-2,-3,-4]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-5,-1,-1,0], [-1,1,4,-3], [-1,4,1,3], [0,-3,3,3]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "4"
  saut_generators: [[1,3,2,-4], [-1,-2,-3,-4]]
  cardinality: "96"
- representative: [[-5,-1,-1,0], [-1,4,1,-3], [-1,1,4,3], [0,-3,3,-3]]
  witness: {rows: [1,2,3,-4], columns: [1,3,2,4]}
  saut_order: "4"
  saut_generators: [[1,3,2,-4], [-1,-2,-3,-4]]
  cardinality: "96"
- representative: [[-4,-3,-1,-1], [-3,3,0,3], [-1,0,5,-1], [-1,3,-1,-4]]
  witness: {rows: [2,4,-1,3], columns: [-3,4,1,-2]}
  saut_order: "4"
  saut_generators: [[4,-2,3,1], [-1,-2,-3,-4]]
  cardinality: "96"
- representative: [[-3,-3,-3,0], [-3,-1,4,-1], [-3,4,-1,1], [0,-1,1,5]]
  witness: {rows: [-4,2,-3,-1], columns: [4,-2,3,1]}
  saut_order: "4"
  saut_generators: [[1,3,2,-4], [-1,-2,-3,-4]]
  cardinality: "96"
antisymmetric_subclasses: []
