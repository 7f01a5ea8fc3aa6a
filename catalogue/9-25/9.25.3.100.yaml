format: 1
label: "9.25.3.100"
order: 9
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0,0], [-3,1,0,2,2,2,-1,-1,-1], [-2,0,3,0,0,0,2,2,2], [-1,2,0,-3,-1,1,-2,-1,2], [-1,2,0,-1,1,-3,2,-2,-1], [-1,2,0,1,-3,-1,-1,2,-2], [0,-1,2,-2,-1,2,1,-1,-3], [0,-1,2,-1,2,-2,-3,1,-1], [0,-1,2,2,-2,-1,-1,-3,1]]
primitive: true
components: ["9.25.3.100"]
transpose: "9.25.3.99"
cardinality: "5753269754265600"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [1,2,3,5,6,4,8,9,7], columns: [1,2,3,6,4,5,8,9,7]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8,-9], columns: [-1,-2,-3,-4,-5,-6,-7,-8,-9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
