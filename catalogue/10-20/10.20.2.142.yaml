format: 1
label: "10.20.2.142"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-1,0,1,2,-2,-2,-1,-1,0], [-2,-1,2,1,0,0,2,1,1,-2], [-2,1,0,0,1,2,-1,1,2,2], [-1,0,2,0,-1,1,1,-2,-2,2], [-1,2,-2,1,0,-1,2,-2,1,0], [-1,2,0,-2,1,-1,1,2,-2,0], [-1,2,0,1,-2,1,-2,0,-1,-2], [0,-1,-2,2,1,2,1,1,-2,0], [0,0,0,-2,2,2,0,-2,0,-2]]
primitive: true
components: ["10.20.2.142"]
transpose: "10.20.2.141"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-10,7,-5,-6,3,4,-2,9,-8,1], columns: [-8,6,-10,5,-4,-2,9,1,-7,3]}]
transpose_witness: {rows: [3,-1,7,-10,-2,4,9,8,-5,6], columns: [-3,-5,9,6,1,-4,-2,-7,-8,-10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
