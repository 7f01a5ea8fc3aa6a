format: 1
label: "10.20.2.134"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-1,0,1,2,-2,-2,-1,-1,0], [-2,-1,0,2,1,2,2,0,1,-1], [-2,1,2,-1,0,0,1,2,-2,1], [-1,0,2,1,-2,0,-1,-1,2,2], [-1,2,-2,0,1,0,-1,2,2,1], [-1,2,0,-1,0,-2,2,-2,1,-1], [-1,2,0,0,-1,2,-2,-1,-1,-2], [0,-1,2,-2,1,0,-1,1,2,-2], [0,0,0,-2,2,2,0,-2,0,2]]
primitive: true
components: ["10.20.2.134"]
transpose: "10.20.2.69"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [10,-9,5,-8,-3,-7,6,4,2,-1], columns: [-10,8,-6,-5,4,3,9,-2,-7,1]}]
transpose_witness: {rows: [3,-9,-1,8,7,-4,10,2,-5,-6], columns: [-4,6,1,-5,-9,-2,-8,7,3,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
