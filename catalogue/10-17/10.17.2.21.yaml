format: 1
label: "10.17.2.21"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-2,-1,0,0,0,0,0], [-2,-1,1,2,0,-2,-1,-1,-1,0], [-2,0,2,0,0,2,0,0,2,-1], [-1,0,-1,1,2,1,-1,2,0,2], [-1,1,0,-1,2,1,1,-2,-2,0], [-1,1,1,0,-2,0,2,1,-1,2], [-1,2,-2,1,0,-1,1,-1,2,0], [-1,2,0,-1,0,-1,-1,2,-1,-2], [0,-1,-1,2,0,1,2,1,-1,-2], [0,-1,1,-1,2,-2,2,1,1,0]]
primitive: true
components: ["10.17.2.21"]
transpose: "10.17.2.22"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-3,7,1,-6,9,4,-2,-10,-5,8], columns: [3,6,-1,9,-10,-2,8,-7,-4,5]}]
transpose_witness: {rows: [5,8,10,-1,-3,4,-7,6,-2,9], columns: [-4,-10,6,-5,1,-8,7,2,-9,3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
