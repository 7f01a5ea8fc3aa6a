format: 1
label: "9.16.4.250"
order: 9
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0,0], [0,-3,-2,-1,-1,-1,0,0,0], [0,-1,-1,1,2,2,-2,-1,0], [0,-1,0,3,-1,1,2,0,0], [0,-1,1,-1,1,1,1,1,-3], [0,-1,1,-1,2,0,2,-1,2], [0,-1,1,1,1,-1,-1,3,1], [0,-1,2,-1,-2,2,-1,0,1], [0,-1,2,1,0,-2,-1,-2,-1]]
primitive: false
components: ["1.16.4.1", "8.16.3.227"]
transpose: "9.16.4.237"
cardinality: "4314952315699200"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [1,-4,8,2,-7,-9,5,-3,6], columns: [1,4,7,-2,6,-5,-3,-9,8]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,8,9,5,4,-2,-7,-6,3], columns: [1,-7,9,3,6,-5,-8,2,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
