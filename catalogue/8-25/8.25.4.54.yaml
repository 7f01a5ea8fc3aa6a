format: 1
label: "8.25.4.54"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-2,-1,0,0,0,0], [-2,1,2,2,-2,-2,-2,0], [-1,0,1,2,-1,1,4,-1], [-1,0,1,2,4,1,-1,-1], [-1,0,3,-2,1,0,1,3], [-1,2,1,-2,-1,3,-1,-2], [-1,4,-2,0,1,-1,1,1], [0,0,-1,2,-1,3,-1,3]]
primitive: true
components: ["8.25.4.54"]
transpose: "8.25.4.50"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}, {rows: [1,2,4,3,5,6,7,8], columns: [1,2,3,4,7,6,5,8]}]
transpose_witness: {rows: [2,-3,-1,5,7,8,-6,-4], columns: [-7,-6,1,-2,5,-8,3,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
