format: 1
label: "8.22.3.45"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-2,-2,-2,-1,0,0,0], [-3,1,1,2,1,-2,-1,-1], [-1,-2,2,2,-1,2,0,2], [-1,1,1,-2,3,2,-1,1], [-1,1,2,-1,-1,1,3,-2], [-1,3,-2,1,-1,1,1,2], [0,-1,-2,2,2,2,1,-2], [0,-1,0,0,2,-2,3,2]]
primitive: true
components: ["8.22.3.45"]
transpose: "8.22.3.36"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [8,5,7,6,-2,-4,-3,-1], columns: [-7,-5,6,-8,2,-3,1,4]}]
transpose_witness: {rows: [1,6,-4,7,8,-5,-2,-3], columns: [2,1,6,5,3,4,8,-7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
