format: 1
label: "8.20.3.304"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,2,1,1,2,-2,-1], [-2,3,0,0,1,-1,1,-2], [-1,0,0,2,-1,2,3,1], [-1,0,1,1,2,-2,0,3], [-1,2,1,-2,-2,1,-1,2], [0,-1,1,-3,2,1,2,0], [0,-1,3,0,-2,-2,1,-1]]
primitive: true
components: ["8.20.3.304"]
transpose: "8.20.3.308"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,6,-1,-7,-8,-2,4,5], columns: [-2,1,8,-7,6,-5,4,-3]}]
transpose_witness: {rows: [4,-5,-7,-3,2,-6,-1,8], columns: [7,-4,6,-2,1,-5,-8,3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
