format: 1
label: "5.36.5.1"
order: 5
weight: 36
max_entry: 5
representative: [[-5,-3,-1,-1,0], [-3,3,3,3,0], [-1,3,-3,-1,-4], [-1,3,-1,-3,4], [0,0,-4,4,2]]
primitive: true
components: ["5.36.5.1"]
transpose: "5.36.5.1"
cardinality: "3686400"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,2,4,3,-5], columns: [1,2,4,3,-5]}, {rows: [-1,-2,-3,-4,-5], columns: [-1,-2,-3,-4,-5]}]
transpose_witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-1,-1,0], [-3,3,3,3,0], [-1,3,-3,-1,-4], [-1,3,-1,-3,4], [0,0,-4,4,2]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,-5], [-1,-2,-3,-4,-5]]
  cardinality: "960"
- representative: [[-5,-3,-1,-1,0], [-3,3,3,3,0], [-1,3,-1,-3,-4], [-1,3,-3,-1,4], [0,0,-4,4,-2]]
  witness: {rows: [1,2,3,4,-5], columns: [1,2,4,3,5]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,-5], [-1,-2,-3,-4,-5]]
  cardinality: "960"
- representative: [[-3,-3,-3,-3,0], [-3,1,-1,3,-4], [-3,-1,5,-1,0], [-3,3,-1,1,4], [0,-4,0,4,2]]
  witness: {rows: [2,3,-1,4,5], columns: [-2,-4,1,-3,5]}
  saut_order: "4"
  saut_generators: [[1,4,3,2,-5], [-1,-2,-3,-4,-5]]
  cardinality: "960"
- representative: [[-3,-3,-3,-3,0], [-3,3,-1,1,-4], [-3,-1,5,-1,0], [-3,1,-1,3,4], [0,-4,0,4,-2]]
  witness: {rows: [2,3,-1,4,-5], columns: [-2,-3,1,-4,5]}
  saut_order: "4"
  saut_generators: [[1,4,3,2,-5], [-1,-2,-3,-4,-5]]
  cardinality: "960"
antisymmetric_subclasses: []
