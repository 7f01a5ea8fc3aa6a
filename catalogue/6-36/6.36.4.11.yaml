format: 1
label: "6.36.4.11"
order: 6
weight: 36
max_entry: 4
representative: [[-4,-3,-3,-1,-1,0], [-3,0,3,0,3,-3], [-3,3,0,3,0,3], [-1,0,3,-4,-1,3], [-1,3,0,-1,-4,-3], [0,-3,3,3,-3,0]]
primitive: true
components: ["6.36.4.11"]
transpose: "6.36.4.11"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.4"
  structure: "D12"
  generators: [{rows: [4,-3,-6,5,1,2], columns: [4,-3,-6,5,1,2]}, {rows: [-1,-3,-2,-5,-4,6], columns: [-1,-3,-2,-5,-4,6]}, {rows: [1,3,2,5,4,-6], columns: [1,3,2,5,4,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-3,-3,-1,-1,0], [-3,0,3,0,3,-3], [-3,3,0,3,0,3], [-1,0,3,-4,-1,3], [-1,3,0,-1,-4,-3], [0,-3,3,3,-3,0]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "12"
  saut_generators: [[4,-3,-6,5,1,2], [-1,-2,-3,-4,-5,-6], [1,3,2,5,4,-6]]
  cardinality: "3840"
- representative: [[-4,-3,-3,-1,-1,0], [-3,3,0,0,3,-3], [-3,0,3,3,0,3], [-1,0,3,-1,-4,-3], [-1,3,0,-4,-1,3], [0,-3,3,-3,3,0]]
  witness: {rows: [1,2,3,5,4,-6], columns: [1,3,2,4,5,6]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,3,2,5,4,-6]]
  cardinality: "11520"
- representative: [[-3,-3,-3,-3,0,0], [-3,0,0,3,-3,-3], [-3,0,4,-1,-1,3], [-3,3,-1,1,4,0], [0,-3,-1,4,1,3], [0,-3,3,0,3,-3]]
  witness: {rows: [-3,6,1,-5,-4,2], columns: [2,6,-1,4,5,-3]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [-6,-2,3,5,4,-1]]
  cardinality: "11520"
- representative: [[0,-3,-3,-3,-3,0], [-3,0,-3,0,3,-3], [-3,-3,4,-1,0,-1], [-3,0,-1,4,-3,1], [-3,3,0,-3,0,3], [0,-3,-1,1,3,4]]
  witness: {rows: [-3,-2,1,-4,-6,-5], columns: [3,2,-1,4,6,5]}
  saut_order: "12"
  saut_generators: [[1,5,4,3,2,-6], [2,1,3,6,-5,4]]
  cardinality: "3840"
antisymmetric_subclasses: []
