format: 1
label: "6.17.4.1"
order: 6
weight: 17
max_entry: 4
representative: [[-4,-1,0,0,0,0], [-1,4,0,0,0,0], [0,0,-4,-1,0,0], [0,0,-1,4,0,0], [0,0,0,0,-4,-1], [0,0,0,0,-1,4]]
primitive: false
components: ["2.17.4.1", "2.17.4.1", "2.17.4.1"]
transpose: "6.17.4.1"
cardinality: "5529600"
automorphism_group:
  order: "384"
  id: "384.5557"
  structure: null
  generators: [{rows: [2,-1,3,4,5,6], columns: [-2,1,3,4,5,6]}, {rows: [3,4,1,2,5,6], columns: [3,4,1,2,5,6]}, {rows: [3,4,5,6,1,2], columns: [3,4,5,6,1,2]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-1,0,0,0,0], [-1,4,0,0,0,0], [0,0,-4,-1,0,0], [0,0,-1,4,0,0], [0,0,0,0,-4,-1], [0,0,0,0,-1,4]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "48"
  saut_generators: [[-1,-2,3,4,5,6], [3,4,1,2,5,6], [3,4,5,6,1,2]]
  cardinality: "960"
- representative: [[-4,-1,0,0,0,0], [-1,4,0,0,0,0], [0,0,-4,-1,0,0], [0,0,-1,4,0,0], [0,0,0,0,-1,-4], [0,0,0,0,-4,1]]
  witness: {rows: [1,2,3,4,5,-6], columns: [1,2,3,4,6,5]}
  saut_order: "16"
  saut_generators: [[-1,-2,3,4,5,6], [3,4,1,2,5,6], [1,2,3,4,-5,-6]]
  cardinality: "2880"
- representative: [[-4,-1,0,0,0,0], [-1,4,0,0,0,0], [0,0,-1,-4,0,0], [0,0,-4,1,0,0], [0,0,0,0,-1,-4], [0,0,0,0,-4,1]]
  witness: {rows: [1,2,3,-4,5,-6], columns: [1,2,4,3,6,5]}
  saut_order: "16"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-3,-4,5,6], [1,2,5,6,3,4]]
  cardinality: "2880"
- representative: [[-4,-1,0,0,0,0], [-1,4,0,0,0,0], [0,0,0,-4,-1,0], [0,0,-4,0,0,-1], [0,0,-1,0,0,4], [0,0,0,-1,4,0]]
  witness: {rows: [1,2,5,3,4,6], columns: [1,2,3,5,6,4]}
  saut_order: "16"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-4,-3,-6,-5], [1,2,-5,6,-3,4]]
  cardinality: "2880"
- representative: [[-1,-4,0,0,0,0], [-4,1,0,0,0,0], [0,0,-1,-4,0,0], [0,0,-4,1,0,0], [0,0,0,0,-1,-4], [0,0,0,0,-4,1]]
  witness: {rows: [1,-2,3,-4,5,-6], columns: [2,1,4,3,6,5]}
  saut_order: "48"
  saut_generators: [[-1,-2,3,4,5,6], [3,4,1,2,5,6], [3,4,5,6,1,2]]
  cardinality: "960"
- representative: [[-1,-4,0,0,0,0], [-4,1,0,0,0,0], [0,0,0,-4,-1,0], [0,0,-4,0,0,-1], [0,0,-1,0,0,4], [0,0,0,-1,4,0]]
  witness: {rows: [1,-2,5,3,4,6], columns: [2,1,3,5,6,4]}
  saut_order: "16"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-4,-3,-6,-5], [1,2,-5,6,-3,4]]
  cardinality: "2880"
antisymmetric_subclasses: []
