format: 1
label: "7.49.5.48"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-4,-2,-1,-1,-1,-1], [-3,0,3,1,1,2,5], [-3,4,3,-1,-1,-3,-2], [-2,4,-5,1,1,1,1], [-1,0,1,-2,5,3,-3], [-1,0,1,5,-2,3,-3], [0,-1,0,4,4,-4,0]]
primitive: true
components: ["7.49.5.48"]
transpose: "7.49.5.48"
cardinality: "52022476800"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [1,2,3,4,6,5,7], columns: [1,2,3,5,4,6,7]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}, {rows: [-4,2,3,-1,5,6,7], columns: [-3,2,-1,4,5,6,7]}]
transpose_witness: {rows: [4,-7,6,-5,-1,3,-2], columns: [-6,-7,5,-4,1,3,-2], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-3,-2,-1,-1,0], [-3,1,1,3,-2,5,0], [-3,1,1,3,5,-2,0], [-2,3,3,-3,-1,-1,-4], [-1,-2,5,-1,-1,-1,4], [-1,5,-2,-1,-1,-1,4], [0,0,0,-4,4,4,1]]
  witness: {rows: [-2,5,6,3,1,-4,7], columns: [7,3,-1,6,4,5,-2]}
  saut_order: "4"
  saut_generators: [[1,3,2,4,6,5,7], [-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "161280"
- representative: [[-1,-5,-3,-3,-2,-1,0], [-5,1,-1,1,-1,2,-4], [-3,-1,5,-2,1,-3,0], [-3,1,-2,3,-1,-3,4], [-2,-1,1,-1,1,5,4], [-1,2,-3,-3,5,-1,0], [0,-4,0,4,4,0,-1]]
  witness: {rows: [5,1,2,3,4,6,7], columns: [1,-5,7,-6,4,-3,2]}
  saut_order: "4"
  saut_generators: [[6,-5,3,4,-2,1,7], [-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "161280"
antisymmetric_subclasses: []
