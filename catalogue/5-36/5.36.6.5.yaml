format: 1
label: "5.36.6.5"
order: 5
weight: 36
max_entry: 6
representative: [[-6,0,0,0,0], [0,-4,-4,-2,0], [0,-4,4,0,-2], [0,-2,0,4,4], [0,0,-2,4,-4]]
primitive: false
components: ["1.36.6.1", "4.36.4.1"]
transpose: "5.36.6.5"
cardinality: "460800"
automorphism_group:
  order: "32"
  id: "32.40"
  structure: "C2 x QD16"
  generators: [{rows: [1,-4,-5,2,3], columns: [1,4,5,-2,-3]}, {rows: [1,2,-3,5,4], columns: [1,3,2,4,-5]}, {rows: [-1,2,3,4,5], columns: [-1,2,3,4,5]}]
transpose_witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5], transpose: true}
symmetric_subclasses:
- representative: [[-6,0,0,0,0], [0,-4,-4,-2,0], [0,-4,4,0,-2], [0,-2,0,4,4], [0,0,-2,4,-4]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5]}
  saut_order: "8"
  saut_generators: [[-1,2,3,4,5], [1,-5,4,-3,2]]
  cardinality: "480"
- representative: [[-6,0,0,0,0], [0,-2,-4,-4,0], [0,-4,0,2,-4], [0,-4,2,0,4], [0,0,-4,4,2]]
  witness: {rows: [1,2,-4,-5,-3], columns: [1,4,3,2,5]}
  saut_order: "8"
  saut_generators: [[-1,2,3,4,5], [1,-2,-3,-4,-5], [1,2,4,3,-5]]
  cardinality: "480"
- representative: [[-6,0,0,0,0], [0,-2,-4,-4,0], [0,-4,2,0,-4], [0,-4,0,2,4], [0,0,-4,4,-2]]
  witness: {rows: [1,2,-4,-5,3], columns: [1,4,2,3,5]}
  saut_order: "16"
  saut_generators: [[-1,2,3,4,5], [1,5,3,-4,2], [1,2,4,3,-5]]
  cardinality: "240"
- representative: [[-4,-4,-2,0,0], [-4,4,0,-2,0], [-2,0,4,4,0], [0,-2,4,-4,0], [0,0,0,0,6]]
  witness: {rows: [2,3,4,5,1], columns: [2,3,4,5,-1]}
  saut_order: "8"
  saut_generators: [[-4,3,-2,1,5], [1,2,3,4,-5]]
  cardinality: "480"
- representative: [[-2,-4,-4,0,0], [-4,0,2,-4,0], [-4,2,0,4,0], [0,-4,4,2,0], [0,0,0,0,6]]
  witness: {rows: [2,-4,-5,-3,1], columns: [4,3,2,5,-1]}
  saut_order: "8"
  saut_generators: [[-1,-2,-3,-4,5], [1,3,2,-4,5], [1,2,3,4,-5]]
  cardinality: "480"
- representative: [[-2,-4,-4,0,0], [-4,2,0,-4,0], [-4,0,2,4,0], [0,-4,4,-2,0], [0,0,0,0,6]]
  witness: {rows: [2,-4,-5,3,1], columns: [4,2,3,5,-1]}
  saut_order: "16"
  saut_generators: [[4,2,-3,1,5], [1,3,2,-4,5], [1,2,3,4,-5]]
  cardinality: "240"
antisymmetric_subclasses: []
