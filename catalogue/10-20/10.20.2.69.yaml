format: 1
label: "10.20.2.69"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,0,2,2,-1,-1,-1,-1,0], [-2,1,2,-1,0,-2,-1,1,2,0], [-2,2,0,1,-1,1,1,-2,0,-2], [-1,-1,0,1,1,2,2,2,2,0], [-1,0,2,1,-2,1,0,1,-2,2], [-1,1,0,-2,2,0,2,-1,-1,2], [-1,2,-2,0,1,1,-2,2,-1,0], [0,-1,2,-2,1,2,-1,0,-1,-2], [0,0,0,0,0,-2,2,2,-2,-2]]
primitive: true
components: ["10.20.2.69"]
transpose: "10.20.2.134"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [10,5,7,-8,-2,-9,-3,4,6,-1], columns: [-7,-8,10,9,6,-5,1,2,-4,-3]}]
transpose_witness: {rows: [3,-6,9,-1,-4,2,8,-7,-5,10], columns: [-3,8,1,-6,-9,-10,5,4,-2,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
