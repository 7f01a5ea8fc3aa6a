format: 1
label: "5.49.6.2"
order: 5
weight: 49
max_entry: 6
representative: [[-6,-2,-2,-2,-1], [-2,-3,4,4,2], [-2,4,-3,4,2], [-2,4,4,-3,2], [-1,2,2,2,-6]]
primitive: true
components: ["5.49.6.2"]
transpose: "5.49.6.2"
cardinality: "614400"
automorphism_group:
  order: "24"
  id: "24.14"
  structure: "C2 x C2 x S3"
  generators: [{rows: [1,3,2,4,5], columns: [1,3,2,4,5]}, {rows: [-1,-2,-3,-4,-5], columns: [-1,-2,-3,-4,-5]}, {rows: [-5,2,3,4,-1], columns: [-5,2,3,4,-1]}, {rows: [1,2,4,3,5], columns: [1,2,4,3,5]}]
transpose_witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5], transpose: true}
symmetric_subclasses:
- representative: [[-6,-2,-2,-2,-1], [-2,-3,4,4,2], [-2,4,-3,4,2], [-2,4,4,-3,2], [-1,2,2,2,-6]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5]}
  saut_order: "24"
  saut_generators: [[1,3,2,4,5], [-1,-2,-3,-4,-5], [-5,2,3,4,-1], [1,2,4,3,5]]
  cardinality: "160"
- representative: [[-6,-2,-2,-2,-1], [-2,-3,4,4,2], [-2,4,4,-3,2], [-2,4,-3,4,2], [-1,2,2,2,-6]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,4,3,5]}
  saut_order: "8"
  saut_generators: [[-1,-2,-3,-4,-5], [-5,2,3,4,-1], [1,2,4,3,5]]
  cardinality: "480"
- representative: [[-4,-4,-3,-2,-2], [-4,3,4,-2,-2], [-3,4,-4,2,2], [-2,-2,2,-1,6], [-2,-2,2,6,-1]]
  witness: {rows: [2,3,-4,5,-1], columns: [-4,-3,2,1,-5]}
  saut_order: "8"
  saut_generators: [[3,-2,1,-4,-5], [-1,-2,-3,-4,-5], [1,2,3,5,4]]
  cardinality: "480"
- representative: [[-4,-4,-3,-2,-2], [-4,3,4,-2,-2], [-3,4,-4,2,2], [-2,-2,2,6,-1], [-2,-2,2,-1,6]]
  witness: {rows: [2,3,-4,-1,5], columns: [-4,-3,2,1,-5]}
  saut_order: "8"
  saut_generators: [[3,-2,1,-4,-5], [-1,-2,-3,-4,-5], [1,2,3,5,4]]
  cardinality: "480"
- representative: [[-3,-4,-4,-2,-2], [-4,-3,4,2,2], [-4,4,-3,2,2], [-2,2,2,1,-6], [-2,2,2,-6,1]]
  witness: {rows: [2,-3,-4,-5,1], columns: [2,-3,-4,1,-5]}
  saut_order: "24"
  saut_generators: [[2,1,-3,-4,-5], [1,2,3,5,4], [1,3,2,4,5]]
  cardinality: "160"
- representative: [[-3,-4,-4,-2,-2], [-4,4,-3,2,2], [-4,-3,4,2,2], [-2,2,2,1,-6], [-2,2,2,-6,1]]
  witness: {rows: [2,-3,-4,-5,1], columns: [2,-4,-3,1,-5]}
  saut_order: "8"
  saut_generators: [[-1,-2,-3,-4,-5], [1,2,3,5,4], [1,3,2,4,5]]
  cardinality: "480"
- representative: [[-1,-6,-2,-2,-2], [-6,-1,2,2,2], [-2,2,3,-4,-4], [-2,2,-4,3,-4], [-2,2,-4,-4,3]]
  witness: {rows: [5,1,2,3,4], columns: [1,5,-2,-3,-4]}
  saut_order: "24"
  saut_generators: [[1,2,4,3,5], [-1,-2,-3,-4,-5], [-2,-1,3,4,5], [1,2,3,5,4]]
  cardinality: "160"
- representative: [[3,-4,-4,-2,-2], [-4,3,-4,-2,-2], [-4,-4,3,-2,-2], [-2,-2,-2,6,-1], [-2,-2,-2,-1,6]]
  witness: {rows: [2,3,4,-1,5], columns: [-2,-3,-4,1,-5]}
  saut_order: "24"
  saut_generators: [[2,1,3,4,5], [-1,-2,-3,-4,-5], [1,2,3,5,4], [1,3,2,4,5]]
  cardinality: "160"
antisymmetric_subclasses: []
