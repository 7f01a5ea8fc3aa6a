format: 1
label: "5.49.7.6"
order: 5
weight: 49
max_entry: 7
representative: [[-7,0,0,0,0], [0,-4,-4,-4,-1], [0,-4,-1,4,4], [0,-4,4,1,-4], [0,-1,4,-4,4]]
primitive: false
components: ["1.49.7.1", "4.49.4.1"]
transpose: "5.49.7.6"
cardinality: "307200"
automorphism_group:
  order: "48"
  id: "48.32"
  structure: "C2 x SL(2,3)"
  generators: [{rows: [1,-3,2,5,-4], columns: [1,4,5,-2,-3]}, {rows: [1,2,-4,-5,3], columns: [1,3,4,2,5]}, {rows: [-1,2,3,4,5], columns: [-1,2,3,4,5]}]
transpose_witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5], transpose: true}
symmetric_subclasses:
- representative: [[-7,0,0,0,0], [0,-4,-4,-4,-1], [0,-4,-1,4,4], [0,-4,4,1,-4], [0,-1,4,-4,4]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5]}
  saut_order: "4"
  saut_generators: [[-1,2,3,4,5], [1,-2,-3,-4,-5]]
  cardinality: "960"
- representative: [[-4,-4,-4,-1,0], [-4,-1,4,4,0], [-4,4,1,-4,0], [-1,4,-4,4,0], [0,0,0,0,7]]
  witness: {rows: [2,3,4,5,1], columns: [2,3,4,5,-1]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,5], [1,2,3,4,-5]]
  cardinality: "960"
antisymmetric_subclasses: []
