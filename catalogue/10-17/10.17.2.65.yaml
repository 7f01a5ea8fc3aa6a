format: 1
label: "10.17.2.65"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,1,2,1,-2,-1,0,0,-1,1], [-1,-1,1,2,2,-1,-1,0,2,0], [-1,0,2,-2,0,2,-1,-1,1,-1], [-1,1,-1,0,0,1,2,-1,2,2], [-1,2,-1,-1,1,0,-2,2,0,1], [-1,2,-1,1,1,0,0,-2,-1,-2], [0,-1,0,1,1,2,-1,-1,-2,2], [0,0,-1,2,-2,2,-1,1,1,-1]]
primitive: true
components: ["10.17.2.65"]
transpose: "10.17.2.78"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [9,-4,-6,2,8,3,-10,-5,-1,7], columns: [9,-6,-10,8,7,2,-5,-4,-1,3]}]
transpose_witness: {rows: [3,2,1,4,7,8,6,5,-9,10], columns: [1,-3,-5,10,6,-4,7,8,2,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
