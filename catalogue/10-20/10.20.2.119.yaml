format: 1
label: "10.20.2.119"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-1,0,1,2,-2,-2,-1,-1,0], [-2,-1,0,2,1,1,2,1,2,0], [-2,1,2,-1,0,2,0,-1,-1,-2], [-1,0,2,0,-1,-1,1,2,-2,2], [-1,2,-2,1,0,2,-1,0,-1,2], [-1,2,0,-2,1,-1,-1,2,2,0], [-1,2,0,1,-2,-2,1,-2,1,0], [0,-1,2,0,-1,1,-2,-1,2,2], [0,0,0,-2,2,0,2,-2,0,2]]
primitive: true
components: ["10.20.2.119"]
transpose: "10.20.2.28"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-10,7,-8,5,-4,-9,-2,3,6,1], columns: [-8,7,10,5,-4,-9,-2,1,6,-3]}]
transpose_witness: {rows: [3,10,8,-9,-5,-1,-6,7,-2,4], columns: [-5,-9,1,6,-4,-10,8,-7,2,-3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
