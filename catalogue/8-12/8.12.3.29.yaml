format: 1
label: "8.12.3.29"
order: 8
weight: 12
max_entry: 3
representative: [[-3,-1,-1,-1,0,0,0,0], [-1,0,1,2,-2,-1,-1,0], [-1,1,2,0,0,1,2,-1], [-1,2,0,1,2,0,-1,1], [0,-2,1,1,1,0,1,2], [0,-1,-1,2,1,1,0,-2], [0,-1,2,-1,1,0,-2,-1], [0,0,0,0,-1,3,-1,1]]
primitive: true
components: ["8.12.3.29"]
transpose: "8.12.3.33"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [8,-2,3,6,5,4,-7,1], columns: [-6,-8,7,5,4,-1,3,-2]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
