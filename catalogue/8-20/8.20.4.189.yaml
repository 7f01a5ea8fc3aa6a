format: 1
label: "8.20.4.189"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-1,-1,-1,-1,0,0,0], [-1,-1,0,2,3,-2,-1,0], [-1,0,4,0,0,1,-1,-1], [-1,2,-1,2,1,3,0,0], [-1,3,1,0,0,-2,2,1], [0,-2,1,1,0,1,2,3], [0,-1,0,1,0,0,3,-3], [0,0,0,-3,3,1,1,0]]
primitive: true
components: ["8.20.4.189"]
transpose: "8.20.4.143"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,6,-1,5,-4,-2,8,-7], columns: [-3,-6,1,7,8,2,-4,-5]}]
transpose_witness: {rows: [1,3,5,2,4,-6,7,-8], columns: [1,4,2,5,3,-6,-8,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
