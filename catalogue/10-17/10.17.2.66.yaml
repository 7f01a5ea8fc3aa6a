format: 1
label: "10.17.2.66"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,1,2,1,-2,-1,0,0,-1,1], [-1,-1,1,2,2,1,-2,-1,0,0], [-1,0,1,-1,1,0,2,-2,2,1], [-1,1,-1,0,0,1,-1,2,2,2], [-1,2,-1,1,1,-2,0,0,1,-2], [-1,2,0,-2,0,2,-1,-1,-1,-1], [0,-1,2,-1,-1,0,-1,1,2,-2], [0,0,-1,2,-2,2,1,-1,1,-1]]
primitive: true
components: ["10.17.2.66"]
transpose: "10.17.2.52"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,9,-1,-7,-6,5,4,-10,-2,8], columns: [-3,5,1,6,-2,-4,-10,9,-8,7]}]
transpose_witness: {rows: [7,-4,-5,-6,2,-3,1,8,9,10], columns: [4,-5,-2,6,9,1,-10,8,7,3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
