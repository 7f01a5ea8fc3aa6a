format: 1
label: "10.20.2.57"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,0,2,2,-1,-1,-1,-1,0], [-2,0,2,-1,1,0,1,1,2,-2], [-2,1,0,2,-1,1,1,2,0,2], [-1,1,0,-1,1,2,2,-2,-2,0], [-1,1,2,-2,0,-1,-2,0,-1,2], [-1,2,-2,0,1,1,-2,-1,2,0], [-1,2,0,1,-2,-2,0,-1,-1,-2], [0,-1,2,1,-2,2,-1,-2,1,0], [0,0,0,0,0,-2,2,-2,2,2]]
primitive: true
components: ["10.20.2.57"]
transpose: "10.20.2.146"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [10,5,-6,-7,-2,3,4,-9,8,-1], columns: [-7,8,-10,-9,6,-5,1,-2,4,3]}]
transpose_witness: {rows: [3,2,5,1,4,-7,10,-6,-9,8], columns: [1,-6,-3,-9,7,2,-8,-5,-4,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
