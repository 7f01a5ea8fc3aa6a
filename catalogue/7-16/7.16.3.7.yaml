format: 1
label: "7.16.3.7"
order: 7
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0], [-2,1,0,1,3,-1,0], [-1,1,1,2,-2,-1,-2], [-1,1,2,0,-1,0,3], [-1,2,0,-1,0,3,-1], [0,-2,3,0,1,1,-1], [0,-1,-1,3,0,2,1]]
primitive: true
components: ["7.16.3.7"]
transpose: "7.16.3.6"
cardinality: "69363302400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [6,4,3,-7,-1,-5,-2], columns: [-3,2,-6,-5,7,1,-4]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [4,6,-3,-2,7,-5,-1], columns: [-7,-3,1,-2,5,-6,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
