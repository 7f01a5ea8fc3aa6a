format: 1
label: "5.36.6.1"
order: 5
weight: 36
max_entry: 6
representative: [[-6,0,0,0,0], [0,-6,0,0,0], [0,0,-6,0,0], [0,0,0,-6,0], [0,0,0,0,-6]]
primitive: false
components: ["1.36.6.1", "1.36.6.1", "1.36.6.1", "1.36.6.1", "1.36.6.1"]
transpose: "5.36.6.1"
cardinality: "3840"
automorphism_group:
  order: "3840"
  id: null
  structure: null
  generators: [{rows: [-1,2,3,4,5], columns: [-1,2,3,4,5]}, {rows: [2,1,3,4,5], columns: [2,1,3,4,5]}, {rows: [2,3,4,5,1], columns: [2,3,4,5,1]}]
transpose_witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5], transpose: true}
symmetric_subclasses:
- representative: [[-6,0,0,0,0], [0,-6,0,0,0], [0,0,-6,0,0], [0,0,0,-6,0], [0,0,0,0,-6]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5]}
  saut_order: "3840"
  saut_generators: [[-1,2,3,4,5], [2,1,3,4,5], [2,3,4,5,1]]
  cardinality: "1"
- representative: [[-6,0,0,0,0], [0,-6,0,0,0], [0,0,-6,0,0], [0,0,0,-6,0], [0,0,0,0,6]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,-5]}
  saut_order: "768"
  saut_generators: [[-1,2,3,4,5], [2,1,3,4,5], [2,3,4,1,5], [1,2,3,4,-5]]
  cardinality: "5"
- representative: [[-6,0,0,0,0], [0,-6,0,0,0], [0,0,-6,0,0], [0,0,0,0,-6], [0,0,0,-6,0]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,5,4]}
  saut_order: "192"
  saut_generators: [[-1,2,3,4,5], [2,1,3,4,5], [2,3,1,4,5], [1,2,3,-5,-4], [1,2,3,-4,-5]]
  cardinality: "20"
- representative: [[-6,0,0,0,0], [0,-6,0,0,0], [0,0,-6,0,0], [0,0,0,6,0], [0,0,0,0,6]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,-4,-5]}
  saut_order: "384"
  saut_generators: [[-1,2,3,4,5], [2,1,3,4,5], [2,3,1,4,5], [1,2,3,-4,5], [1,2,3,5,4]]
  cardinality: "10"
- representative: [[-6,0,0,0,0], [0,-6,0,0,0], [0,0,0,-6,0], [0,0,-6,0,0], [0,0,0,0,6]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,4,3,-5]}
  saut_order: "64"
  saut_generators: [[-1,2,3,4,5], [2,1,3,4,5], [1,2,-4,-3,5], [1,2,-3,-4,5], [1,2,3,4,-5]]
  cardinality: "60"
- representative: [[-6,0,0,0,0], [0,-6,0,0,0], [0,0,6,0,0], [0,0,0,6,0], [0,0,0,0,6]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,-3,-4,-5]}
  saut_order: "384"
  saut_generators: [[-1,2,3,4,5], [2,1,3,4,5], [1,2,-3,4,5], [1,2,4,3,5], [1,2,4,5,3]]
  cardinality: "10"
- representative: [[-6,0,0,0,0], [0,0,-6,0,0], [0,-6,0,0,0], [0,0,0,0,-6], [0,0,0,-6,0]]
  witness: {rows: [1,2,3,4,5], columns: [1,3,2,5,4]}
  saut_order: "64"
  saut_generators: [[-1,2,3,4,5], [1,-3,-2,4,5], [1,-2,-3,4,5], [1,4,5,2,3]]
  cardinality: "60"
- representative: [[-6,0,0,0,0], [0,0,-6,0,0], [0,-6,0,0,0], [0,0,0,6,0], [0,0,0,0,6]]
  witness: {rows: [1,2,3,4,5], columns: [1,3,2,-4,-5]}
  saut_order: "64"
  saut_generators: [[-1,2,3,4,5], [1,-3,-2,4,5], [1,-2,-3,4,5], [1,2,3,-4,5], [1,2,3,5,4]]
  cardinality: "60"
- representative: [[-6,0,0,0,0], [0,6,0,0,0], [0,0,6,0,0], [0,0,0,6,0], [0,0,0,0,6]]
  witness: {rows: [1,2,3,4,5], columns: [1,-2,-3,-4,-5]}
  saut_order: "768"
  saut_generators: [[-1,2,3,4,5], [1,-2,3,4,5], [1,3,2,4,5], [1,3,4,5,2]]
  cardinality: "5"
- representative: [[0,-6,0,0,0], [-6,0,0,0,0], [0,0,0,-6,0], [0,0,-6,0,0], [0,0,0,0,6]]
  witness: {rows: [1,2,3,4,5], columns: [2,1,4,3,-5]}
  saut_order: "64"
  saut_generators: [[-2,-1,3,4,5], [-1,-2,3,4,5], [3,4,1,2,5], [1,2,3,4,-5]]
  cardinality: "60"
- representative: [[0,-6,0,0,0], [-6,0,0,0,0], [0,0,6,0,0], [0,0,0,6,0], [0,0,0,0,6]]
  witness: {rows: [1,2,3,4,5], columns: [2,1,-3,-4,-5]}
  saut_order: "192"
  saut_generators: [[-2,-1,3,4,5], [-1,-2,3,4,5], [1,2,-3,4,5], [1,2,4,3,5], [1,2,4,5,3]]
  cardinality: "20"
- representative: [[6,0,0,0,0], [0,6,0,0,0], [0,0,6,0,0], [0,0,0,6,0], [0,0,0,0,6]]
  witness: {rows: [1,2,3,4,5], columns: [-1,-2,-3,-4,-5]}
  saut_order: "3840"
  saut_generators: [[-1,2,3,4,5], [2,1,3,4,5], [2,3,4,5,1]]
  cardinality: "1"
antisymmetric_subclasses: []
