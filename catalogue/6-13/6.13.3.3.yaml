format: 1
label: "6.13.3.3"
order: 6
weight: 13
max_entry: 3
representative: [[-3,-2,0,0,0,0], [-2,3,0,0,0,0], [0,0,-3,-2,0,0], [0,0,-2,3,0,0], [0,0,0,0,-3,-2], [0,0,0,0,-2,3]]
primitive: false
components: ["2.13.3.1", "2.13.3.1", "2.13.3.1"]
transpose: "6.13.3.3"
cardinality: "5529600"
automorphism_group:
  order: "384"
  id: "384.5557"
  structure: null
  generators: [{rows: [2,-1,3,4,5,6], columns: [-2,1,3,4,5,6]}, {rows: [3,4,1,2,5,6], columns: [3,4,1,2,5,6]}, {rows: [3,4,5,6,1,2], columns: [3,4,5,6,1,2]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,0,0,0,0], [-2,3,0,0,0,0], [0,0,-3,-2,0,0], [0,0,-2,3,0,0], [0,0,0,0,-3,-2], [0,0,0,0,-2,3]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "48"
  saut_generators: [[-1,-2,3,4,5,6], [3,4,1,2,5,6], [3,4,5,6,1,2]]
  cardinality: "960"
- representative: [[-3,-2,0,0,0,0], [-2,3,0,0,0,0], [0,0,-3,-2,0,0], [0,0,-2,3,0,0], [0,0,0,0,-2,-3], [0,0,0,0,-3,2]]
  witness: {rows: [1,2,3,4,5,-6], columns: [1,2,3,4,6,5]}
  saut_order: "16"
  saut_generators: [[-1,-2,3,4,5,6], [3,4,1,2,5,6], [1,2,3,4,-5,-6]]
  cardinality: "2880"
- representative: [[-3,-2,0,0,0,0], [-2,3,0,0,0,0], [0,0,-2,-3,0,0], [0,0,-3,2,0,0], [0,0,0,0,-2,-3], [0,0,0,0,-3,2]]
  witness: {rows: [1,2,3,-4,5,-6], columns: [1,2,4,3,6,5]}
  saut_order: "16"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-3,-4,5,6], [1,2,5,6,3,4]]
  cardinality: "2880"
- representative: [[-3,-2,0,0,0,0], [-2,3,0,0,0,0], [0,0,0,-3,-2,0], [0,0,-3,0,0,-2], [0,0,-2,0,0,3], [0,0,0,-2,3,0]]
  witness: {rows: [1,2,5,3,4,6], columns: [1,2,3,5,6,4]}
  saut_order: "16"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-4,-3,-6,-5], [1,2,-5,6,-3,4]]
  cardinality: "2880"
- representative: [[-2,-3,0,0,0,0], [-3,2,0,0,0,0], [0,0,-2,-3,0,0], [0,0,-3,2,0,0], [0,0,0,0,-2,-3], [0,0,0,0,-3,2]]
  witness: {rows: [1,-2,3,-4,5,-6], columns: [2,1,4,3,6,5]}
  saut_order: "48"
  saut_generators: [[-1,-2,3,4,5,6], [3,4,1,2,5,6], [3,4,5,6,1,2]]
  cardinality: "960"
- representative: [[-2,-3,0,0,0,0], [-3,2,0,0,0,0], [0,0,0,-3,-2,0], [0,0,-3,0,0,-2], [0,0,-2,0,0,3], [0,0,0,-2,3,0]]
  witness: {rows: [1,-2,5,3,4,6], columns: [2,1,3,5,6,4]}
  saut_order: "16"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-4,-3,-6,-5], [1,2,-5,6,-3,4]]
  cardinality: "2880"
antisymmetric_subclasses: []
