format: 1
label: "10.17.2.69"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,2,-1,1,1,1,-1,0,0,2], [-1,-1,2,1,-2,0,1,0,1,2], [-1,0,1,2,0,-1,-2,1,1,-2], [-1,0,2,-1,0,2,-1,-2,-1,-1], [-1,1,0,0,1,-1,2,-2,2,-1], [-1,2,1,-2,-1,-2,0,1,-1,0], [0,-1,1,-2,2,0,-1,1,2,1], [0,-1,1,1,2,-2,0,-1,-2,1]]
primitive: true
components: ["10.17.2.69"]
transpose: "10.17.2.42"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [9,7,-10,-8,-6,5,-2,4,-1,3], columns: [-9,-5,4,-3,2,-10,-8,7,1,6]}]
transpose_witness: {rows: [3,6,-8,-9,-10,-4,-7,-1,2,5], columns: [-6,1,-4,-9,3,-5,-10,-8,7,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
