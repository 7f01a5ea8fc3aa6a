format: 1
label: "5.25.3.1"
order: 5
weight: 25
max_entry: 3
representative: [[-3,-2,-2,-2,-2], [-2,-3,2,2,2], [-2,2,-3,2,2], [-2,2,2,-3,2], [-2,2,2,2,-3]]
primitive: true
components: ["5.25.3.1"]
transpose: "5.25.3.1"
cardinality: "61440"
automorphism_group:
  order: "240"
  id: "240.189"
  structure: "C2 x S5"
  generators: [{rows: [2,1,-3,-4,-5], columns: [2,1,-3,-4,-5]}, {rows: [1,3,2,4,5], columns: [1,3,2,4,5]}, {rows: [1,2,4,3,5], columns: [1,2,4,3,5]}, {rows: [1,2,3,5,4], columns: [1,2,3,5,4]}]
transpose_witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-2,-2,-2], [-2,-3,2,2,2], [-2,2,-3,2,2], [-2,2,2,-3,2], [-2,2,2,2,-3]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5]}
  saut_order: "240"
  saut_generators: [[2,1,-3,-4,-5], [1,3,2,4,5], [1,2,4,3,5], [1,2,3,5,4]]
  cardinality: "16"
- representative: [[-3,-2,-2,-2,-2], [-2,-3,2,2,2], [-2,2,-3,2,2], [-2,2,2,2,-3], [-2,2,2,-3,2]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,5,4]}
  saut_order: "24"
  saut_generators: [[2,1,-3,-4,-5], [1,3,2,4,5], [1,2,3,5,4]]
  cardinality: "160"
- representative: [[-3,-2,-2,-2,-2], [-2,2,-3,2,2], [-2,-3,2,2,2], [-2,2,2,2,-3], [-2,2,2,-3,2]]
  witness: {rows: [1,2,3,4,5], columns: [1,3,2,5,4]}
  saut_order: "16"
  saut_generators: [[-1,-2,-3,-4,-5], [1,4,5,2,3], [1,3,2,4,5]]
  cardinality: "240"
- representative: [[-2,-3,-2,-2,-2], [-3,-2,2,2,2], [-2,2,-2,-2,3], [-2,2,-2,3,-2], [-2,2,3,-2,-2]]
  witness: {rows: [1,2,-3,-4,-5], columns: [2,1,5,4,3]}
  saut_order: "16"
  saut_generators: [[3,-5,1,4,-2], [2,1,-3,-4,-5], [-1,-2,-3,-4,-5]]
  cardinality: "240"
- representative: [[-2,-3,-2,-2,-2], [-3,-2,2,2,2], [-2,2,3,-2,-2], [-2,2,-2,3,-2], [-2,2,-2,-2,3]]
  witness: {rows: [1,2,-3,-4,-5], columns: [2,1,3,4,5]}
  saut_order: "24"
  saut_generators: [[2,1,-3,-4,-5], [-1,-2,-3,-4,-5], [1,2,4,3,5], [1,2,3,5,4]]
  cardinality: "160"
- representative: [[3,-2,-2,-2,-2], [-2,3,-2,-2,-2], [-2,-2,3,-2,-2], [-2,-2,-2,3,-2], [-2,-2,-2,-2,3]]
  witness: {rows: [1,-2,-3,-4,-5], columns: [-1,2,3,4,5]}
  saut_order: "240"
  saut_generators: [[2,1,3,4,5], [-1,-2,-3,-4,-5], [1,3,2,4,5], [1,2,4,3,5], [1,2,3,5,4]]
  cardinality: "16"
antisymmetric_subclasses: []
