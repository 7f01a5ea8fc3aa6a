format: 1
label: "10.20.2.15"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,0,2,2,-2,0,0,0,0], [-2,1,0,0,1,2,-2,-2,-1,-1], [-2,1,2,-1,0,0,-1,2,1,2], [-1,0,0,2,-1,2,1,2,1,-2], [-1,0,2,1,-2,0,2,-2,-1,1], [-1,2,-2,0,1,0,2,-1,2,1], [-1,2,0,-1,0,-2,1,1,-2,-2], [0,-1,0,-1,2,2,2,1,-2,1], [0,-1,2,-2,1,0,1,-1,2,-2]]
primitive: true
components: ["10.20.2.15"]
transpose: "10.20.2.118"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-2,1,6,-9,-7,-3,5,-10,4,8], columns: [5,4,-6,-2,-1,3,8,-7,-10,9]}]
transpose_witness: {rows: [3,-8,7,-5,-1,4,-9,10,-2,-6], columns: [-6,-10,1,7,-4,5,-3,8,9,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
