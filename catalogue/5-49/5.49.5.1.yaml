format: 1
label: "5.49.5.1"
order: 5
weight: 49
max_entry: 5
representative: [[-5,-4,-2,-2,0], [-4,3,2,2,-4], [-2,2,-3,4,4], [-2,2,4,-3,4], [0,-4,4,4,1]]
primitive: true
components: ["5.49.5.1"]
transpose: "5.49.5.1"
cardinality: "3686400"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,2,4,3,5], columns: [1,2,4,3,5]}, {rows: [-1,-2,-3,-4,-5], columns: [-1,-2,-3,-4,-5]}]
transpose_witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5], transpose: true}
symmetric_subclasses:
- representative: [[-5,-4,-2,-2,0], [-4,3,2,2,-4], [-2,2,-3,4,4], [-2,2,4,-3,4], [0,-4,4,4,1]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,5], [-1,-2,-3,-4,-5]]
  cardinality: "960"
- representative: [[-5,-4,-2,-2,0], [-4,3,2,2,-4], [-2,2,4,-3,4], [-2,2,-3,4,4], [0,-4,4,4,1]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,4,3,5]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,5], [-1,-2,-3,-4,-5]]
  cardinality: "960"
- representative: [[-4,-4,-3,-2,-2], [-4,-1,4,0,4], [-3,4,-4,2,2], [-2,0,2,5,-4], [-2,4,2,-4,-3]]
  witness: {rows: [3,5,-4,-1,2], columns: [-4,-5,3,1,-2]}
  saut_order: "4"
  saut_generators: [[3,-2,1,-4,-5], [-1,-2,-3,-4,-5]]
  cardinality: "960"
- representative: [[-3,-4,-4,-2,-2], [-4,-1,0,4,4], [-4,0,5,-2,-2], [-2,4,-2,3,-4], [-2,4,-2,-4,3]]
  witness: {rows: [2,-5,-1,3,4], columns: [-2,5,1,-3,-4]}
  saut_order: "4"
  saut_generators: [[1,2,3,5,4], [-1,-2,-3,-4,-5]]
  cardinality: "960"
antisymmetric_subclasses: []
