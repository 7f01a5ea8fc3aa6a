format: 1
label: "5.49.6.1"
order: 5
weight: 49
max_entry: 6
representative: [[-6,-3,-2,0,0], [-2,2,3,-4,-4], [-2,4,0,-2,5], [-2,4,0,5,-2], [-1,-2,6,2,2]]
primitive: true
components: ["5.49.6.1"]
transpose: "5.49.6.1"
cardinality: "3686400"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [-1,-2,-3,-4,-5], columns: [-1,-2,-3,-4,-5]}, {rows: [1,2,4,3,5], columns: [1,2,3,5,4]}]
transpose_witness: {rows: [3,-2,4,5,-1], columns: [-5,-2,1,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-5,-4,-2,-2,0], [-4,2,2,4,-3], [-2,2,-1,2,6], [-2,4,2,-5,0], [0,-3,6,0,2]]
  witness: {rows: [-3,2,-5,4,1], columns: [5,2,-1,-4,-3]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5], [-4,2,3,-1,5]]
  cardinality: "960"
- representative: [[-2,-6,-3,0,0], [-6,1,2,-2,-2], [-3,2,-2,4,4], [0,-2,4,-2,5], [0,-2,4,5,-2]]
  witness: {rows: [-1,5,2,-3,-4], columns: [-3,-1,-2,-4,-5]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5], [1,2,3,5,4]]
  cardinality: "960"
- representative: [[-2,-6,-3,0,0], [-6,1,2,-2,-2], [-3,2,-2,4,4], [0,-2,4,5,-2], [0,-2,4,-2,5]]
  witness: {rows: [-1,5,2,-3,-4], columns: [-3,-1,-2,-5,-4]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5], [1,2,3,5,4]]
  cardinality: "960"
- representative: [[-1,-6,-2,-2,-2], [-6,2,-3,0,0], [-2,-3,2,4,4], [-2,0,4,2,-5], [-2,0,4,-5,2]]
  witness: {rows: [5,1,2,3,4], columns: [1,-3,2,-4,-5]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5], [1,2,3,5,4]]
  cardinality: "960"
antisymmetric_subclasses: []
