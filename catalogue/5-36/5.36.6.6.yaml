format: 1
label: "5.36.6.6"
order: 5
weight: 36
max_entry: 6
representative: [[-6,0,0,0,0], [0,-3,-3,-3,-3], [0,-3,-3,3,3], [0,-3,3,-3,3], [0,-3,3,3,-3]]
primitive: false
components: ["1.36.6.1", "4.36.3.1"]
transpose: "5.36.6.6"
cardinality: "38400"
automorphism_group:
  order: "384"
  id: "384.20089"
  structure: null
  generators: [{rows: [1,3,2,4,5], columns: [1,2,3,-5,-4]}, {rows: [1,-2,3,4,-5], columns: [1,-5,-4,-3,-2]}, {rows: [1,2,4,3,5], columns: [1,2,4,3,5]}, {rows: [1,2,3,-5,-4], columns: [1,3,2,4,5]}, {rows: [-1,2,3,4,5], columns: [-1,2,3,4,5]}]
transpose_witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5], transpose: true}
symmetric_subclasses:
- representative: [[-6,0,0,0,0], [0,-3,-3,-3,-3], [0,-3,-3,3,3], [0,-3,3,-3,3], [0,-3,3,3,-3]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5]}
  saut_order: "96"
  saut_generators: [[-1,2,3,4,5], [1,3,2,-4,-5], [1,2,4,3,5], [1,2,3,5,4]]
  cardinality: "40"
- representative: [[-6,0,0,0,0], [0,-3,-3,-3,-3], [0,-3,-3,3,3], [0,-3,3,3,-3], [0,-3,3,-3,3]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,5,4]}
  saut_order: "16"
  saut_generators: [[-1,2,3,4,5], [1,3,2,-4,-5], [1,-2,-3,-4,-5], [1,2,3,5,4]]
  cardinality: "240"
- representative: [[-6,0,0,0,0], [0,3,-3,-3,-3], [0,-3,3,-3,-3], [0,-3,-3,3,-3], [0,-3,-3,-3,3]]
  witness: {rows: [1,2,3,4,-5], columns: [1,-5,4,3,2]}
  saut_order: "96"
  saut_generators: [[-1,2,3,4,5], [1,-3,-2,-4,-5], [1,2,4,3,5], [1,2,3,5,4]]
  cardinality: "40"
- representative: [[-3,-3,-3,-3,0], [-3,-3,3,3,0], [-3,3,-3,3,0], [-3,3,3,-3,0], [0,0,0,0,6]]
  witness: {rows: [2,3,4,5,1], columns: [2,3,4,5,-1]}
  saut_order: "96"
  saut_generators: [[2,1,-3,-4,5], [1,3,2,4,5], [1,2,4,3,5], [1,2,3,4,-5]]
  cardinality: "40"
- representative: [[-3,-3,-3,-3,0], [-3,-3,3,3,0], [-3,3,3,-3,0], [-3,3,-3,3,0], [0,0,0,0,6]]
  witness: {rows: [2,3,4,5,1], columns: [2,3,5,4,-1]}
  saut_order: "16"
  saut_generators: [[2,1,-3,-4,5], [-1,-2,-3,-4,5], [1,2,4,3,5], [1,2,3,4,-5]]
  cardinality: "240"
- representative: [[3,-3,-3,-3,0], [-3,3,-3,-3,0], [-3,-3,3,-3,0], [-3,-3,-3,3,0], [0,0,0,0,6]]
  witness: {rows: [2,3,4,-5,1], columns: [-5,4,3,2,-1]}
  saut_order: "96"
  saut_generators: [[-2,-1,-3,-4,5], [1,3,2,4,5], [1,2,4,3,5], [1,2,3,4,-5]]
  cardinality: "40"
antisymmetric_subclasses: []
