format: 1
label: "8.20.3.340"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,3,0,0,2,-1,-1], [-2,3,0,-1,0,1,1,2], [-1,0,-1,2,3,0,-2,1], [-1,1,0,0,2,-1,2,-3], [-1,1,1,3,-2,-2,0,0], [0,-2,1,1,1,0,3,2], [0,0,-2,2,-1,3,1,-1]]
primitive: true
components: ["8.20.3.340"]
transpose: "8.20.3.344"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [6,8,4,-3,7,-1,-5,-2], columns: [-4,5,6,1,-2,-3,8,-7]}]
transpose_witness: {rows: [3,6,-1,-7,-8,-2,5,4], columns: [-2,1,8,-7,4,-6,-3,5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
