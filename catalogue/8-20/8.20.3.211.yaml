format: 1
label: "8.20.3.211"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,1,2,2,2,-1,-1], [-2,3,0,-1,-1,2,0,1], [-1,0,2,0,1,-2,-1,3], [-1,0,3,0,-2,-1,1,-2], [-1,2,-1,1,2,-2,2,-1], [0,-1,0,2,-1,1,3,2], [0,-1,1,-3,2,1,2,0]]
primitive: true
components: ["8.20.3.211"]
transpose: "8.20.3.297"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [7,6,8,5,-4,-2,-1,-3], columns: [-7,-4,-8,2,-6,5,1,3]}]
transpose_witness: {rows: [2,6,-1,8,-4,-5,3,7], columns: [-3,1,-6,8,7,2,4,5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
