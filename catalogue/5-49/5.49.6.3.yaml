format: 1
label: "5.49.6.3"
order: 5
weight: 49
max_entry: 6
representative: [[-6,-2,-2,-2,-1], [-2,-2,1,6,2], [-2,1,6,-2,2], [-2,6,-2,1,2], [-1,2,2,2,-6]]
primitive: true
components: ["5.49.6.3"]
transpose: "5.49.6.3"
cardinality: "1228800"
automorphism_group:
  order: "12"
  id: "12.5"
  structure: "C6 x C2"
  generators: [{rows: [5,-2,-3,-4,1], columns: [5,-2,-3,-4,1]}, {rows: [-1,-2,-3,-4,-5], columns: [-1,-2,-3,-4,-5]}, {rows: [1,3,4,2,5], columns: [1,4,2,3,5]}]
transpose_witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5], transpose: true}
symmetric_subclasses:
- representative: [[-6,-2,-2,-2,-1], [-2,-2,1,6,2], [-2,1,6,-2,2], [-2,6,-2,1,2], [-1,2,2,2,-6]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5]}
  saut_order: "4"
  saut_generators: [[5,-2,-3,-4,1], [-1,-2,-3,-4,-5]]
  cardinality: "960"
- representative: [[-6,-2,-2,-2,-1], [-2,-1,2,2,6], [-2,2,-1,6,-2], [-2,2,6,-1,-2], [-1,6,-2,-2,2]]
  witness: {rows: [2,-3,-1,5,4], columns: [-4,2,-5,1,-3]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5], [1,2,4,3,5]]
  cardinality: "960"
- representative: [[-6,-2,-2,-2,-1], [-2,-1,2,2,6], [-2,2,6,-1,-2], [-2,2,-1,6,-2], [-1,6,-2,-2,2]]
  witness: {rows: [2,-3,-1,5,4], columns: [-4,2,1,-5,-3]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5], [1,2,4,3,5]]
  cardinality: "960"
- representative: [[-2,-6,-2,-2,-1], [-6,1,2,2,-2], [-2,2,1,-6,2], [-2,2,-6,1,2], [-1,-2,2,2,6]]
  witness: {rows: [2,-4,1,-5,-3], columns: [2,-4,-5,1,-3]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5], [1,2,4,3,5]]
  cardinality: "960"
antisymmetric_subclasses: []
