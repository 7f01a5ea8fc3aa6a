format: 1
label: "8.25.4.71"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-2,-1,0,0,0,0], [-2,1,3,0,-3,-1,-1,0], [-1,-1,3,0,3,-1,2,0], [-1,1,-1,4,0,-1,1,-2], [-1,1,0,2,1,1,-1,4], [-1,1,1,0,1,4,-1,-2], [-1,4,-1,-2,1,-1,1,0], [0,0,0,0,-2,2,4,1]]
primitive: true
components: ["8.25.4.71"]
transpose: "8.25.4.26"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [8,3,-2,-5,4,7,-6,-1], columns: [-7,-6,5,-8,-3,2,1,4]}]
transpose_witness: {rows: [4,-8,-1,-3,7,-6,2,-5], columns: [-4,7,-5,1,-6,8,-2,-3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
