format: 1
label: "10.17.2.43"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,1,0,1,1,2,-2,0,1,1], [-1,0,1,1,-2,1,2,-2,0,1], [-1,0,1,2,1,-2,0,-1,1,-2], [-1,1,1,-1,-2,-1,0,2,2,0], [-1,1,2,-2,0,0,-1,-1,-2,-1], [-1,2,-1,0,1,-2,1,0,-1,2], [0,-2,2,1,0,-1,-1,1,-1,2], [0,-1,1,-2,2,0,1,-1,2,1]]
primitive: true
components: ["10.17.2.43"]
transpose: "10.17.2.56"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,-10,-7,-6,-1,4,3,9,-8,2], columns: [-4,10,6,1,8,-3,-9,-5,7,-2]}]
transpose_witness: {rows: [3,-9,-4,-7,-1,-8,2,-10,-6,5], columns: [-7,-9,1,-4,8,-5,-10,-6,3,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
